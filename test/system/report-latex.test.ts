import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { metricsLatex } from '@robustfolio/reports';
import { expect, onTestFinished, test } from 'vitest';
import { backtest } from '../../packages/reports/test/runs.ts';

test("pdflatex sets the table, with TeX's own characters in the names", () => {
  const folder = mkdtempSync(join(tmpdir(), 'robustfolio-latex-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const names = ['[a|b] $&_5% #1', '*\\x {y} ~^ <i> "q"', 'Société θ–ω', '$data'];
  const results = backtest({
    strategies: names.map((name) => ({ name, model: 'nominal', constraints: { minWeight: -0.1 } })),
  });
  writeFileSync(join(folder, 'metrics.tex'), metricsLatex(results));
  const paper = String.raw`\documentclass{article}\usepackage{booktabs}\begin{document}\input{metrics}\end{document}`;
  writeFileSync(join(folder, 'paper.tex'), paper);
  execFileSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'paper.tex'], {
    cwd: folder,
    stdio: 'pipe',
  });
  const log = readFileSync(join(folder, 'paper.log'), 'utf8');
  expect(log).toContain('Output written on paper.pdf');
  expect(log).not.toContain('Missing character');
});
