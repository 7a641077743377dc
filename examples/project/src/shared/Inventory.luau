-- The items that one player carries.

export type Item = {
	name: string, -- As shown in the backpack
	weight: number, -- In kilograms
	tool: Tool?, -- What the player holds when it is equipped
}

local Inventory = {}
Inventory.__index = Inventory

-- Makes an empty inventory.
function Inventory.new(owner: Player, capacity: number)
	local self = setmetatable({}, Inventory)
	self.Owner = owner -- Who carries it
	self.Capacity = capacity -- The most that it holds, in kilograms
	self._items = {}
	self._weight = 0
	return self
end

-- Adds an item, and says whether there was room for it.
function Inventory:Add(item: Item): boolean
	if self._weight + item.weight > self.Capacity then
		return false
	end
	self._weight += item.weight
	table.insert(self._items, item)
	return true
end

-- Lists the items, oldest first.
function Inventory:GetItems(): { Item }
	return table.clone(self._items)
end

return Inventory
