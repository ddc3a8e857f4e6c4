// Starts `compa lsp` when the first grammar is opened.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {InstanceType<typeof LanguageClient> | undefined} */
let client;

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
async function activate(context) {
  const command = vscode.workspace.getConfiguration("compa").get("path", "compa");
  const fileEvents = vscode.workspace.createFileSystemWatcher("**/*.{cp,gf}");
  context.subscriptions.push(fileEvents);
  const documentSelector = [
    { language: "compa", scheme: "file" },
    { language: "compa", scheme: "untitled" },
    { pattern: "**/*.gf", scheme: "file" },
  ];
  const options = { documentSelector, synchronize: { fileEvents } };
  client = new LanguageClient("compa", "COMPĀ", { command, args: ["lsp"] }, options);
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot run "${command} lsp". Install compa, or name it in the setting compa.path.`);
  }
}

/** @returns {Promise<void>} */
async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

module.exports = { activate, deactivate };
