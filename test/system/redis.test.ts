import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, contentsOf, digestsOf, folderWith, mixedBacktest, ROOT, robustfolio, succeeded } from '../support.ts';

const PASSWORD = 'hunter-2-secret';
const STUDY = ['backtest', '--config', 'paper-market.yaml', '--set', 'study.replications=60'];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A process that is killed after the test. */
function start(program, args, cwd = folderWith()) {
  const child = spawn(program, args, { cwd });
  const started = { child, output: '', exited: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      started.output += text;
    });
  }
  onTestFinished(() => void child.kill('SIGKILL'));
  const says = (pattern) => expect.poll(() => started.output, { interval: 10, timeout: 90_000 }).toMatch(pattern);
  return Object.assign(started, { says });
}

async function startRedis() {
  const port = await freePort();
  const server = start('redis-server', [
    '--port',
    port,
    '--bind',
    '127.0.0.1',
    '--save',
    '',
    '--requirepass',
    PASSWORD,
  ]);
  await server.says(/Ready to accept/);
  return { server, port, url: `redis://:${PASSWORD}@127.0.0.1:${port}` };
}

/** Each worker stands in an empty folder, so it can read none of the run's files. */
async function startWorker(url, cli = CLI) {
  const worker = start(process.execPath, [cli, 'worker', '--redis', url, '--workers', '1']);
  await worker.says(/waiting for work/);
  return worker;
}

async function localFiles() {
  const out = folderWith();
  await succeeded(robustfolio([...STUDY, '--out', out]));
  return contentsOf(out);
}

test('a worker that is killed in mid-run loses nothing, and the bytes are those of a local run', async () => {
  const { url } = await startRedis();
  const [victim, survivor, out] = [await startWorker(url), await startWorker(url), folderWith()];
  const run = start(process.execPath, [CLI, ...STUDY, '--redis', url, '--out', out]);
  await victim.says(/(Finished.*){2}/s);
  victim.child.kill('SIGKILL');
  expect(existsSync(join(out, 'summary.csv'))).toBe(false);
  expect((await run.exited)[0], run.output).toBe(0);
  expect(contentsOf(out)).toEqual(await localFiles());
  expect([run.output, victim.output, survivor.output, ...Object.values(contentsOf(out))].join()).not.toContain(
    PASSWORD,
  );
});

test('one backtest is shared too, survives a killed worker, and takes its data out of Redis', async () => {
  const { url } = await startRedis();
  const [victim, folder] = [await startWorker(url), folderWith(mixedBacktest())];
  const backtest = ['backtest', '--config', 'c.json', '--out'];
  const run = start(process.execPath, [CLI, ...backtest, 'remote', '--redis', url], folder);
  await victim.says(/(Finished \d+ strateg.*){2}/s);
  victim.child.kill('SIGKILL');
  const survivor = await startWorker(url);
  expect((await run.exited)[0], run.output).toBe(0);
  expect(survivor.output).toMatch(/Finished \d+ strateg\w+ in period 4/);
  await succeeded(robustfolio([...backtest, 'local'], folder));
  expect(digestsOf(join(folder, 'remote'))).toEqual(digestsOf(join(folder, 'local')));

  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  expect(await redis.keys('robustfolio:*:job')).toEqual([]);
});

test('a restarted run picks up its finished batches', async () => {
  const { url } = await startRedis();
  const [worker, out] = [await startWorker(url), folderWith()];
  const args = [...STUDY, '--redis', url, '--out', out];
  const first = start(process.execPath, [CLI, ...args]);
  await worker.says(/(Finished.*){5}/s);
  first.child.kill('SIGKILL');
  expect((await succeeded(robustfolio(args))).stderr).toMatch(/Picked up \d+ of 59 batches/);
  expect(worker.output.match(/Finished replications 2 to/g)).toHaveLength(1);
  expect(contentsOf(out)).toEqual(await localFiles());
});

test('a stopped study does not hold up the next, and a frozen worker counts as none', async () => {
  const { url } = await startRedis();
  const worker = await startWorker(url);
  const withReplications = (count) => [...STUDY, `study.replications=${count}`, '--redis', url];
  const abandoned = start(process.execPath, [CLI, ...withReplications(3000)]);
  await worker.says(/Finished/);
  abandoned.child.kill('SIGKILL');
  await succeeded(robustfolio(withReplications(3), folderWith()));
  expect(worker.output.match(/Finished/g).length).toBeLessThan(90);

  worker.child.kill('SIGSTOP');
  const alone = await robustfolio([...withReplications(4), '--wait', '1'], folderWith());
  expect(alone).toMatchObject({ code: 2, stderr: expect.stringMatching(/Error: No worker/) });
});

test('having no workers, or only those of another version, is said plainly', async () => {
  const { url } = await startRedis();
  const attempt = () => robustfolio([...STUDY, '--redis', url, '--wait', '1'], folderWith());
  expect(await attempt()).toMatchObject({ code: 2, stderr: expect.stringMatching(/Error: No worker is connected/) });

  const other = folderWith({ 'package.json': { type: 'module' }, 'configs/sp500.yaml': '' });
  cpSync(join(ROOT, 'dist'), join(other, 'dist'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(other, 'node_modules'), 'junction');
  writeFileSync(join(other, 'dist', 'sources.sha256'), '00000000');
  const worker = await startWorker(url, join(other, 'dist', 'cli.js'));
  expect(await attempt()).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Error: The workers .* run version .*\+00000000/),
  });
  await worker.says(/Refusing jobs from version/);
  expect(worker.output).not.toContain('Finished');
});

test('a wrong password and an unreachable Redis are said plainly, without the password', async () => {
  const { server, port, url } = await startRedis();
  const wrong = await robustfolio(['worker', '--redis', `redis://:not-${PASSWORD}@127.0.0.1:${port}`]);
  expect(wrong).toMatchObject({ code: 2, stderr: expect.stringMatching(/wants another password/) });
  const fromEnvironment = await robustfolio(
    [...STUDY, '--redis', `redis://127.0.0.1:${port}`, '--wait', '0'],
    folderWith(),
    {
      ROBUSTFOLIO_REDIS_PASSWORD: PASSWORD,
    },
  );
  expect(fromEnvironment.stderr).toMatch(/No worker is connected/);

  server.child.kill('SIGKILL');
  await server.exited;
  const gone = await robustfolio([...STUDY, '--redis', url], folderWith());
  expect(gone).toMatchObject({ code: 2, stderr: expect.stringContaining(`Cannot reach Redis at 127.0.0.1:${port}`) });
  expect(wrong.stderr + gone.stderr).not.toContain(PASSWORD);
});
