return require(script.Parent._Index["example_cooldown@1.2.0"]["cooldown"])
