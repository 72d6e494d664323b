-- Starts `fool lsp` for the files of fool's languages. Copy this to ~/.config/nvim/plugin/.
local config = { name = 'fool', cmd = { vim.g.fool_path or 'fool', 'lsp' } }
local client

-- One server must see every unsaved file of a program, and Neovim 0.10 would start one for each.
local function is_fool(running) return running.name == config.name end

vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile' }, {
  pattern = { '*.mj', '*.fool', '*.dj', '*.mit', '*.jack', '*.svm', '*.pg', '*.spg', '*.dism', '*.vm', '*.mitbc', '*.tst', vim.g.fool_java and '*.java' or nil },
  callback = function(event)
    vim.bo[event.buf].omnifunc = 'v:lua.vim.lsp.omnifunc'
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf, reuse_client = is_fool })
    else -- Neovim 0.7
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
