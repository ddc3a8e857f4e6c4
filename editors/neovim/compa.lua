-- Starts `compa lsp` for .cp files, in Neovim 0.7 or later. Copy this file to ~/.config/nvim/plugin/.

local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.cp",
  callback = function(event)
    local options = vim.bo[event.buf]
    options.filetype, options.commentstring = "compa", "-- %s"
    -- Haskell has the same comments and strings, and many of the keywords.
    options.syntax = "haskell"
    options.omnifunc, options.tagfunc = "v:lua.vim.lsp.omnifunc", "v:lua.vim.lsp.tagfunc"
    local config = { name = "compa", cmd = { "compa", "lsp" }, root_dir = vim.fn.getcwd() }
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf })
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
