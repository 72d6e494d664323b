local function grow(depth)
    if depth == 0 then return { left = false, right = false } end
    return { left = grow(depth - 1), right = grow(depth - 1) }
end
local function size(tree)
    if tree.left == false then return 1 end
    return 1 + size(tree.left) + size(tree.right)
end
local function index(n)
    local names = {}
    local i = 0
    while i < n do names["key" .. i] = i; i = i + 1 end
    return names["key" .. math.floor(n / 2)]
end
local kept = grow(15)
local total = 0
local round = 0
while round < 300 do total = total + size(grow(12)) + index(2000); round = round + 1 end
print(total + size(kept))
