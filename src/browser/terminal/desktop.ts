// The clipboard and the web browser, through the platform's own programs and never through a shell.
import { spawn } from 'node:child_process';
import { win32 } from 'node:path';
import { isWebAddress } from '../../raw/reference.js';

type CommandLine = readonly [program: string, ...args: string[]];

export interface Platform {
  readonly platform: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

// clip.exe reads its input in the console's code page, which mangles anything but ASCII.
const SET_CLIPBOARD = 'Set-Clipboard ([IO.StreamReader]::new([Console]::OpenStandardInput()).ReadToEnd())';

/** A system program's full path. Given only a name, Windows would look in the current folder first. */
export function windowsProgram({ platform, env }: Platform, path: string): string {
  return platform === 'win32'
    ? win32.join(env.SystemRoot ?? 'C:\\Windows', 'System32', path)
    : win32.basename(path);
}

function hasWindows({ platform, env }: Platform): boolean {
  return platform === 'win32' || env.WSL_DISTRO_NAME !== undefined;
}

/** The programs that may take the clipboard's text on stdin, in the order to try them. */
export function clipboardCommands(system: Platform): CommandLine[] {
  const { platform, env } = system;
  if (platform === 'darwin') return [['pbcopy']];
  const commands: CommandLine[] = [];
  if (hasWindows(system)) {
    const powershell = windowsProgram(system, 'WindowsPowerShell\\v1.0\\powershell.exe');
    commands.push([powershell, '-NoProfile', '-NonInteractive', '-Command', SET_CLIPBOARD]);
  }
  if (env.WAYLAND_DISPLAY) commands.push(['wl-copy']);
  if (env.DISPLAY) commands.push(['xclip', '-selection', 'clipboard'], ['xsel', '--clipboard', '--input']);
  return commands;
}

/** None for an address that is not http, https or mailto. */
export function openCommands(system: Platform, address: string): CommandLine[] {
  if (!isWebAddress(address) || !URL.canParse(address)) return [];
  const url = new URL(address).href.replace(/[ "]/g, encodeURIComponent);
  if (system.platform === 'darwin') return [['open', url]];
  const windows: CommandLine = [windowsProgram(system, 'rundll32.exe'), 'url.dll,FileProtocolHandler', url];
  if (system.platform === 'win32') return [windows];
  return [...(hasWindows(system) ? [windows] : []), ['xdg-open', url]];
}

/** Whether one of the commands succeeded. None of them keeps rbxdoc from ending. */
export async function runFirst(commands: readonly CommandLine[], input = ''): Promise<boolean> {
  for (const [program, ...args] of commands) {
    const succeeded = await new Promise<boolean>((resolve) => {
      const detached = process.platform !== 'win32';
      const child = spawn(program, args, {
        stdio: ['pipe', 'ignore', 'ignore'],
        detached,
        windowsHide: input !== '',
      });
      child.on('error', () => resolve(false)).on('exit', (status) => resolve(status === 0));
      child.stdin.on('error', () => {}).end(input);
      child.unref();
    });
    if (succeeded) return true;
  }
  return false;
}
