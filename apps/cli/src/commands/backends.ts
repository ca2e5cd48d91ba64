import type { Command } from 'commander';
import { type BackendInfo, type Config, listBackends, loadConfig } from 'craigtab/node';
import { configFlag, toFlag } from '../flags.ts';
import { print } from '../streams.ts';

export function addBackends(program: Command): void {
  program
    .command('backends')
    .description('list each backend, its options, and whether it can run here')
    .addOption(configFlag())
    .addOption(toFlag(['text', 'json']))
    .action(async (flags: { config?: string; to: string }) => {
      const config = await loadConfig({ file: flags.config });
      const backends = await listBackends(config);
      print(
        flags.to === 'json'
          ? JSON.stringify({ format: 'craigtab-backends', version: 1, backends }, null, 2)
          : [...backends.map(describe), summary(config)].join('\n\n'),
      );
    });
}

function describe({ name, description, options, configured, unavailable }: BackendInfo): string {
  const lines = Object.entries(options).map(([option, spec]) => {
    const value = JSON.stringify(Object.hasOwn(configured, option) ? configured[option] : spec.default);
    return `    ${option} = ${value}\n        ${spec.description}${spec.choices ? ` (${spec.choices.join(', ')})` : ''}`;
  });
  return [`${name}  [${unavailable ? `cannot run here: ${unavailable}` : 'ready'}]`, `  ${description}`, ...lines].join(
    '\n',
  );
}

function summary({ races = {}, default: chosen = 'portfolio' }: Config): string {
  return [
    'portfolio: the built-in provers together, with shares that suit the problem',
    ...Object.entries(races).map(([name, members]) => `${name}: a race of ${members.join(', ')}`),
    `The default is ${chosen}.`,
  ].join('\n');
}
