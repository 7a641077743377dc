-- Decides what a chest holds.

local ReplicatedStorage = game:GetService("ReplicatedStorage")
local Inventory = require(ReplicatedStorage.Shared.Inventory)

-- Picks one of the items, each as likely as the others.
local function roll(items: { Inventory.Item }, random: Random): Inventory.Item
	return items[random:NextInteger(1, #items)]
end

return { roll = roll }
