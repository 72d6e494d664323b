local function ball(i) return { x = i * 7, y = 1000 - i * 3, dx = 1 + math.floor(i / 20), dy = 9 - math.floor(i / 15), bounces = 0 } end
local function move(b)
    b.x = b.x + b.dx
    b.y = b.y + b.dy
    if b.x < 0 or b.x > 2000 then b.dx = -b.dx; b.bounces = b.bounces + 1 end
    if b.y < 0 or b.y > 1000 then b.dy = -b.dy; b.bounces = b.bounces + 1 end
end
local function insert(node, key)
    if not node then return { key = key, count = 1, left = false, right = false } end
    if key < node.key then
        node.left = insert(node.left, key)
    elseif key > node.key then
        node.right = insert(node.right, key)
    else
        node.count = node.count + 1
    end
    return node
end
local function most(node)
    if not node then return 0 end
    return math.max(node.count, most(node.left), most(node.right))
end
local function simulate(steps)
    local balls, tree, bounces = false, false, 0
    for i = 0, 199 do balls = { ball = ball(i), next = balls } end
    for _ = 1, steps do
        local link = balls
        while link do move(link.ball); link = link.next end
        tree = insert(tree, balls.ball.x * 31 - balls.next.ball.y * 17)
        bounces = balls.ball.bounces
    end
    return bounces + most(tree)
end
print(simulate(50000))
