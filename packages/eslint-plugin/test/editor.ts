// The editor's side of the Language Server Protocol, talking over stdio to the server that VS Code's ESLint extension runs.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-jsonrpc/node.js';

const SERVER = createRequire(import.meta.url).resolve(
  'vscode-langservers-extracted/bin/vscode-eslint-language-server',
);

function settingsFor(workspaceFolder) {
  return {
    validate: 'on',
    run: 'onType',
    nodePath: fileURLToPath(new URL('../../../node_modules', import.meta.url)),
    workspaceFolder,
    workingDirectory: { mode: 'location' },
    experimental: {},
    problems: { shortenToSingleLine: false },
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
    codeActionOnSave: { enable: true, mode: 'all' },
  };
}

function offsetOf(text, { line, character }) {
  return (
    text
      .split(/(?<=\n)/)
      .slice(0, line)
      .join('').length + character
  );
}

/** Starts a server for the project in `folder`. It is stopped when the test ends. */
export async function startEditor(folder: string) {
  const server = spawn(process.execPath, [SERVER, '--stdio'], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const workspaceFolder = { uri: pathToFileURL(folder).href, name: 'project' };
  const documents = new Map();
  let onEdited;
  /** What the server tells the user has gone wrong, such as a rule that threw. */
  const errors = [];
  const ERROR = 1;
  connection.onNotification((method, params) => {
    if (method.startsWith('window/') && params.type === ERROR) errors.push(params.message);
  });
  connection.onRequest(async (method, params) => {
    if (method === 'workspace/configuration')
      return params.items.map(() => settingsFor(workspaceFolder));
    if (method === 'workspace/applyEdit') {
      await Promise.all(params.edit.documentChanges.map(applyEdits));
      onEdited();
      return { applied: true };
    }
    if (method === 'window/showMessageRequest') errors.push(params.message);
    return null;
  });
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: {
      workspace: { configuration: true, applyEdit: true },
      textDocument: { diagnostic: {} },
    },
  });
  await connection.sendNotification('initialized', {});

  function applyEdits({ textDocument, edits }) {
    const document = documents.get(textDocument.uri);
    const spans = edits.map(({ range, newText }) => [
      offsetOf(document.text, range.start),
      offsetOf(document.text, range.end),
      newText,
    ]);
    const splice = (text, [start, end, newText]) =>
      text.slice(0, start) + newText + text.slice(end);
    return document.type(spans.sort(([a], [b]) => b - a).reduce(splice, document.text));
  }

  async function open(name: string, languageId = 'javascript') {
    const uri = pathToFileURL(join(folder, name)).href;
    let version = 1;
    const document = {
      text: readFileSync(join(folder, name), 'utf8'),
      /** Replaces the text in the editor, and not on disk. */
      type(text: string) {
        document.text = text;
        version += 1;
        return connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
      },
      async diagnostics() {
        const { items } = await connection.sendRequest('textDocument/diagnostic', {
          textDocument: { uri },
        });
        return items;
      },
      textUnder: ({ range }) =>
        document.text.slice(
          offsetOf(document.text, range.start),
          offsetOf(document.text, range.end),
        ),
      quickFixes(diagnostic) {
        const context = { diagnostics: [diagnostic], only: ['quickfix'] };
        return connection.sendRequest('textDocument/codeAction', {
          textDocument: { uri },
          range: diagnostic.range,
          context,
        });
      },
      /** Picks an entry of the menu. The server then asks for the edit. */
      async apply({ command }) {
        const edited = new Promise((resolve) => (onEdited = resolve));
        await Promise.all([connection.sendRequest('workspace/executeCommand', command), edited]);
      },
    };
    documents.set(uri, document);
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId, version, text: document.text },
    });
    return document;
  }

  return { open, errors };
}
