#!/usr/bin/env node
// Times `colonnade design` from process start to its last output. Name parts to run only those:
//   benchmarks/whole-job.mjs [tower] [small] [large] [analysed] [--runs N]
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const root = fileURLToPath(new URL('..', import.meta.url));
const checks = join(root, 'checks');
const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
const GNU_TIME = '/usr/bin/time';
const PARTS = { tower, small, large, analysed };

const { values, positionals } = parseArgs({ allowPositionals: true, options: { runs: { type: 'string', default: '3' } } });
const runs = Number(values.runs);
if (!(runs >= 1) || positionals.some((part) => !(part in PARTS))) stop('usage: whole-job.mjs [tower] [small] [large] [analysed] [--runs N]');
if (!existsSync(GNU_TIME)) stop(`GNU time is needed at ${GNU_TIME}, to measure peak memory`);
const work = mkdtempSync(join(tmpdir(), 'colonnade-benchmark-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

function stop(message) {
  console.error(message);
  process.exit(2);
}

/** Builds the program and saves its class data, so that no timing includes either. */
function prepare() {
  const quiet = { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] };
  execFileSync(join(root, 'colonnade'), ['design', 'test-models/frame-with-results.ifc', '--out', join(work, 'out')], quiet);
  execFileSync('mvn', ['--batch-mode', '--quiet', '-Dquick', '--projects', 'test-models', 'compile'], quiet);
  if (!existsSync(join(checks, 'node_modules', 'web-ifc'))) execFileSync('npm', ['install', '--no-audit', '--no-fund'], { ...quiet, cwd: checks });
}

/** The arguments of a design of a generated tower. */
function generate(name, ...size) {
  const folder = join(work, name);
  execFileSync(java, ['-cp', join(root, 'test-models/target/classes'), 'org.colonnade.testmodels.Tower', folder, ...size.map(String)]);
  return [join(folder, 'model.ifc'), '--forces', join(folder, 'forces.csv'), '--forces', join(folder, 'storeys.csv')];
}

function measure(command, words, env = {}) {
  const memory = join(work, 'memory');
  const start = performance.now();
  const run = spawnSync(GNU_TIME, ['-f', '%M', '-o', memory, command, ...words], { env: { ...process.env, ...env }, encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) stop(`${command} exited with ${run.status}\n${run.stderr}${run.stdout}`);
  return { seconds, megabytes: (Number(readFileSync(memory, 'utf8')) * 1024) / 1e6, out: run.stdout };
}

function design(inputs, heap) {
  rmSync(join(work, 'out'), { recursive: true, force: true });
  return measure(join(root, 'colonnade'), ['design', ...inputs, '--out', join(work, 'out')], { JAVA_OPTS: heap });
}

function mesh(model) {
  const run = measure(process.execPath, [join(root, 'benchmarks', 'mesh.cjs'), model]);
  return { ...run, ...JSON.parse(run.out) };
}

function median(samples, key) {
  return samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1];
}

function print(name, samples) {
  const each = samples.map((sample) => sample.seconds.toFixed(2)).join(', ');
  console.log(`${name.padEnd(34)} ${median(samples, 'seconds').toFixed(2).padStart(6)} s ${median(samples, 'megabytes').toFixed(0).padStart(5)} MB   (${each})`);
}

function compare(name, first, second, key, most) {
  const ratio = median(first, key) / median(second, key);
  console.log(`${name.padEnd(34)} ${ratio.toFixed(1).padStart(6)} x   ${ratio <= most ? 'within' : 'OVER'} the aim of ${most}`);
}

/** The three take turns, so that a busy spell on the machine slows them alike. */
function tower() {
  const whole = generate('whole', 19, 19, 25);
  const tenth = generate('tenth', 7, 4, 25);
  const [ours, theirs, smaller] = [[], [], []];
  for (let run = 0; run < runs; run++) {
    ours.push(design(whole, '-Xmx1g'));
    theirs.push(mesh(whole[0]));
    smaller.push(design(tenth, '-Xmx1g'));
  }
  console.log(ours[0].out.split('\n')[0]);
  print('10,000 lifts, 1 GB heap', ours);
  print(`web-ifc, ${theirs[0].meshes} meshes`, theirs);
  console.log(`  of which opening and meshing     ${median(theirs, 'working').toFixed(2).padStart(6)} s`);
  console.log(`  and without fetching the meshes  ${median(theirs, 'unfetched').toFixed(2).padStart(6)} s`);
  print('1,000 lifts, 1 GB heap', smaller);
  compare('time against web-ifc\'s process', ours, theirs, 'seconds', 8);
  compare('time against its work alone', ours, theirs.map((run) => ({ seconds: run.working })), 'seconds', 8);
  compare('the same without fetching', ours, theirs.map((run) => ({ seconds: run.unfetched })), 'seconds', 8);
  compare('time against a tenth', ours, smaller, 'seconds', 12);
  compare('memory against a tenth', ours, smaller, 'megabytes', 12);
}

function small() {
  print('36 lifts', Array.from({ length: runs }, () => design([join(root, 'test-models/frame-with-results.ifc')], '')));
}

function large() {
  const padded = generate('large', 7, 4, 25, 500);
  print(`${(statSync(padded[0]).size / 1e6).toFixed(0)} MB, 1,000 lifts, 2 GB heap`, [design(padded, '-Xmx2g')]);
}

/** Without their tables, the towers go through the frame analysis. */
function analysed() {
  print('1,000 lifts, analysed', [design([generate('tenth', 7, 4, 25)[0]], '-Xmx4g')]);
  print('10,000 lifts, analysed', [design([generate('whole', 19, 19, 25)[0]], '-Xmx4g')]);
}

prepare();
console.log(`${cpus().length} × ${cpus()[0].model}; medians of ${runs}, with peak resident memory`);
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) PARTS[part]();
