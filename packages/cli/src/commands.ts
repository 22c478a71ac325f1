import { InputError } from '@robustfolio/core';
import yargs from 'yargs';
import manifest from '../../../package.json' with { type: 'json' };
import { CONFIG_FLAGS, countFlag, DATE_FLAG, FIGURES_FLAG, moneyFlag, textFlag, WORKERS_FLAG } from './flags.ts';
import { Terminal } from './terminal.ts';

const REDIS = textFlag('redis', 'Shares the work through this Redis, as in redis://host:6379');

/** Parses the arguments and runs their command. */
export async function runCommand(argv: string[]): Promise<void> {
  // yargs would take any such value but "true" for false.
  const valued = argv.find((argument) => /^--(json|quiet|figures)=(?!(true|false)$)/.test(argument));
  if (valued) throw new InputError(`${valued.split('=')[0]} takes no value. Give it alone.`);
  await yargs(argv)
    .scriptName('robustfolio')
    .usage('$0 <command>\n\nBacktests robust portfolios, and proves every solve.')
    .options({
      json: { type: 'boolean', describe: 'Prints the result as JSON' },
      quiet: { type: 'boolean', describe: 'Prints no progress, and only warnings that the results may be wrong' },
    })
    .command(
      'backtest',
      'Runs a backtest or a study, and writes its report',
      (command) =>
        command
          .options({
            ...CONFIG_FLAGS,
            out: textFlag('out', 'The folder for the results. The default is results/NAME'),
            ...FIGURES_FLAG,
            ...WORKERS_FLAG,
            redis: REDIS,
            wait: { ...countFlag('wait', [0, 86_400], 'Seconds to wait for a worker, with --redis'), default: '60' },
          })
          .example('$0 backtest --config sp500.yaml', 'The bundled S&P 500')
          .example('$0 backtest --assets prices.csv', 'Your own prices, with no config')
          .example('$0 backtest --config my.yaml --set costs.bps=5', 'One key changed'),
      async (args) => (await import('./commands/backtest.ts')).backtestCommand(args, new Terminal(args.quiet)),
    )
    .command(
      'allocate',
      'Says what to hold now',
      (command) =>
        command
          .options({
            ...CONFIG_FLAGS,
            ...DATE_FLAG,
            holdings: textFlag('holdings', 'A table of assets with weights or shares. Adds the trades'),
            capital: moneyFlag('capital', "The money to invest, in the prices' currency. Adds orders in whole shares"),
            'holdings-of': textFlag('holdings-of', 'Whose holdings, if --holdings is an earlier weights.csv'),
            out: textFlag('out', 'The folder for the results. The default is results/NAME-allocation'),
            ...FIGURES_FLAG,
          })
          .example('$0 allocate --config my.yaml --holdings now.csv', 'Targets and trades')
          .example('$0 allocate --config my.yaml --capital 100000', 'Orders in whole shares'),
      async (args) => (await import('./commands/allocate.ts')).allocateCommand(args, new Terminal(args.quiet)),
    )
    .command(
      'export',
      "Writes the paper's program (33) in SDPA sparse format",
      (command) =>
        command
          .options({
            ...CONFIG_FLAGS,
            strategy: { ...textFlag('strategy', "A plain joint strategy's name"), demandOption: true },
            ...DATE_FLAG,
            out: { ...textFlag('out', 'The file to write'), demandOption: true },
          })
          .example('$0 export --config my.yaml --strategy Joint --out joint.dat-s', 'For CSDP or SDPA'),
      async (args) => (await import('./commands/export.ts')).exportCommand(args, new Terminal(args.quiet)),
    )
    .command(
      'report <dir>',
      'Draws the report again from stored results',
      (command) =>
        command
          .positional('dir', { type: 'string', demandOption: true, describe: 'A folder of results' })
          .options(FIGURES_FLAG)
          .example('$0 report results/sp500 --figures', 'Figures for a paper'),
      async (args) => (await import('./commands/report.ts')).reportCommand(args),
    )
    .command(
      'init [files..]',
      'Writes a commented config that fits your files',
      (command) =>
        command
          .positional('files', { type: 'string', array: true, describe: 'Prices, factors and a risk-free rate' })
          .options({ out: { ...textFlag('out', 'The file to write'), default: 'robustfolio.yaml' } })
          .example('$0 init prices.csv F-F_Research_Data_Factors_daily.CSV', 'Your prices with French factors'),
      async (args) => (await import('./commands/init.ts')).initCommand(args, new Terminal(args.quiet)),
    )
    .command(
      'worker',
      'Takes a share of the backtests and studies that are sent to a Redis',
      (command) =>
        command
          .options({ redis: { ...REDIS, demandOption: true }, ...WORKERS_FLAG })
          .example('$0 worker --redis redis://queue:6379', 'On each machine'),
      async (args) => (await import('./commands/worker.ts')).workerCommand(args, new Terminal(args.quiet)),
    )
    .example('$0 backtest --config sp500.yaml', 'The bundled S&P 500')
    .example('$0 init prices.csv', 'A config for your own prices')
    .example('$0 backtest --help', "A command's flags")
    .demandCommand(1, 'Name a command')
    .recommendCommands()
    .strict()
    .parserConfiguration({ 'dot-notation': false, 'parse-positional-numbers': false })
    .locale('en')
    .version(manifest.version)
    .alias('help', 'h')
    .wrap(Math.min(120, process.stdout.columns || 120))
    .exitProcess(false)
    .fail((message, error) => {
      if (!message) throw error;
      const hint = /^Unknown arguments?: .*\.\w+/.test(message) ? ' A file follows --config or --assets.' : '';
      throw new InputError(`${message.replace(/(?<![.?])$/, '.')}${hint} See --help.`);
    })
    .parseAsync();
}
