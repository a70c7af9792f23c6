declare module "jstat" {
  const jStat: {
    studentt: { cdf(x: number, degrees: number): number };
    centralF: { cdf(x: number, numerator: number, denominator: number): number };
    chisquare: { cdf(x: number, degrees: number): number };
    normal: { cdf(x: number, mean: number, deviation: number): number };
  };
  export default jStat;
}
