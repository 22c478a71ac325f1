import createScs from 'scs-solver';
import { coneForm } from '../../../bench/solves/cone-form.ts';

const scs = await createScs();

/** Undefined where SCS, a first-order method, does not converge. */
export function byScs(set, problem) {
  const { cost, matrix, right, equations, inequalities, cones, toObjective } = coneForm(set, problem, false);
  const settings = new scs.ScsSettings();
  scs.setDefaultSettings(settings);
  Object.assign(settings, { epsAbs: 1e-9, epsRel: 1e-9, maxIters: 10_000, verbose: 0 });
  const data = { m: right.length, n: cost.length, A_x: matrix.values, A_i: matrix.rows, A_p: matrix.starts };
  const cone = { z: equations, l: inequalities, q: cones, qsize: cones.length };
  const { info } = scs.solve({ ...data, b: right, c: cost }, cone, settings);
  return info.iter < settings.maxIters ? info.pobj * toObjective : undefined;
}
