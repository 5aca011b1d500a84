-- The tutorial's story in real Neovim, from the count to the fork. Run it in a committed copy of example-docs:
--   nvim --headless --clean -u inlay.lua -l story.lua
local PATIENCE_MILLIS = 60000
local OLD = "In a sparse zone, ask the global administrator for a writable folder."
local NEW = "With SELinux on, run restorecon there afterwards."

local function await(what, condition)
  assert(vim.wait(PATIENCE_MILLIS, condition, 20), "waited in vain for " .. what)
end

local function text(file)
  return table.concat(vim.fn.readfile(file), "\n")
end

local function has_finding(buffer)
  return vim.iter(vim.diagnostic.get(buffer)):any(function(found)
    return found.code == "undecided-change" and found.message:find("6 uses in 3 contexts", 1, true)
  end)
end

vim.cmd.edit("shared/steps.dita")
local steps = vim.api.nvim_get_current_buf()
local step_line = vim.fn.search('id="check-space"')
await("the count of uses", function()
  return vim.iter(vim.lsp.inlay_hint.get({ bufnr = steps })):any(function(hint)
    return hint.inlay_hint.position.line == step_line - 1 and hint.inlay_hint.label == "6 uses in 3 contexts, shared"
  end)
end)

vim.fn.search(OLD)
vim.api.nvim_set_current_line((vim.api.nvim_get_current_line():gsub(vim.pesc(OLD), NEW)))
await("the reach of the edit", function()
  return has_finding(steps)
end)

vim.lsp.buf.code_action({
  apply = true,
  filter = function(action)
    return action.title == "Fork for my contexts (linux, linux-32)"
  end,
})
await("the old text to be back", function()
  return vim.fn.search(OLD, "nw") > 0
end)
await("the finding to go, before anything is saved", function()
  return not has_finding(steps)
end)

vim.cmd("silent wall")
assert(text("shared/check-space-linux.dita"):find(NEW, 1, true), "the fork lacks the edit")
assert(text("topics/install-rpm.dita"):find("check-space-linux.dita", 1, true), "the Linux guide does not use the fork")
assert(#vim.fn.glob(".inlay/forks/*.json", false, true) == 1, "the fork's lineage is not recorded")
local check = vim.system({ "inlay", "check" }):wait()
assert(check.code == 0, check.stdout)
print("The story holds in Neovim.\n")
