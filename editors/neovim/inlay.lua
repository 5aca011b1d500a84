-- Inlay in Neovim 0.12. Copy this file to ~/.config/nvim/plugin/, and have `inlay` on the PATH.
vim.filetype.add({ extension = { dita = "xml", ditamap = "xml", ditaval = "xml", mditamap = "markdown" } })

vim.lsp.config("inlay", {
  cmd = { "inlay", "lsp" },
  -- JSON is for the decisions and forks in .inlay/, so that an action counts before it is saved.
  filetypes = { "xml", "markdown", "json" },
  root_markers = { "inlay.xml" },
  workspace_required = true,
  init_options = { counts = "hint" },
  on_attach = function(_, buffer)
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end,
})
vim.lsp.enable("inlay")
