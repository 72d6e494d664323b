-- Edits some programs in Neovim, whose own client talks to `fool lsp`, and writes what it has seen to seen.json.
local seen, patience = {}, 60000

local function await(condition, what)
  assert(vim.wait(patience, condition, 10), 'waited in vain for ' .. what)
end

local function open(name)
  vim.cmd('edit ' .. name)
  await(function() return #(vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 }) or vim.tbl_values(vim.lsp.buf_get_clients(0))) > 0 end, 'the server')
end

-- Puts the cursor on some text, and lets Neovim count the columns.
local function at(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search('\\V' .. text, 'c') > 0, 'there is no ' .. text)
  return vim.lsp.util.make_position_params(0, 'utf-16')
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, patience)))
  assert(not answer.error, vim.inspect(answer.error))
  return answer.result
end

local function diagnostics(count)
  await(function() return #vim.diagnostic.get(0) == count end, count .. ' diagnostics in ' .. vim.fn.bufname())
  return vim.tbl_map(function(d)
    return { code = d.code, text = vim.api.nvim_buf_get_text(0, d.lnum, d.col, d.end_lnum, d.end_col, {})[1] }
  end, vim.diagnostic.get(0))
end

local function pick(field, items)
  return vim.tbl_map(function(item) return item[field] end, items)
end

local function java()
  open('Main.java')
  seen.mistake = diagnostics(1)
  local where = at('sise')
  local fix = ask('codeAction', { textDocument = where.textDocument, range = { start = where.position, ['end'] = where.position }, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
  diagnostics(0)

  seen.hover = ask('hover', at('size')).contents.value
  seen.definition = ask('definition', at('size'))[1].uri
  seen.references = #ask('references', vim.tbl_extend('force', at('size'), { context = { includeDeclaration = true } }))
  vim.lsp.util.apply_workspace_edit(ask('rename', vim.tbl_extend('force', at('size'), { newName = 'größe' })), 'utf-16')
  seen.renamed = { vim.fn.getbufline('Main.java', 4)[1], vim.fn.getbufline('Box.java', 1)[1] }
  await(function() return ask('hover', at('größe')) end, 'the change of the other buffer')

  vim.api.nvim_buf_set_lines(0, 4, 4, false, { 'box. ' })
  diagnostics(1)
  where = at('box.\\zs ')
  seen.members = pick('label', ask('completion', where))
  seen.outline = pick('name', ask('documentSymbol', { textDocument = where.textDocument }))
  seen.colours = ask('semanticTokens/full', { textDocument = where.textDocument }).data
end

local function others()
  seen.hovers = {}
  for name, word in pairs(vim.fn.json_decode(vim.env.WORDS)) do
    open(name)
    seen.hovers[name] = ask('hover', at(word)).contents.value
    vim.api.nvim_buf_set_lines(0, -1, -1, false, { '', '(((' .. string.char(1) })
    await(function() return #vim.diagnostic.get(0) > 0 end, 'an error in ' .. name)
    ask('documentSymbol', { textDocument = at(word).textDocument })
  end
end

local worked, failure = pcall(function()
  java()
  others()
end)
seen.failure = not worked and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('qall!')
