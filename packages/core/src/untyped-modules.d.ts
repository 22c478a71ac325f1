declare module 'jstat' {
  const jStat: {
    ibeta(x: number, a: number, b: number): number;
    lowRegGamma(a: number, x: number): number;
    normal: { cdf(x: number, mean: number, sd: number): number; inv(p: number, mean: number, sd: number): number };
    studentt: { inv(p: number, degrees: number): number };
  };
  export default jStat;
}

declare module 'seedrandom/lib/alea.js' {
  export default function alea(seed: string): () => number;
}
