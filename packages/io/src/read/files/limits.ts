/** Far above real use. They turn an absurd file into a quick refusal instead of a full memory. */
export const LIMITS = {
  /** Dates × series of one source. */
  values: 200_000_000,
  dates: 200_000,
  series: 200_000,
  lineLength: 8 * 2 ** 20,
  rowCells: 1_000_000,
  /** A table of holdings, members or labels is held whole. */
  listRows: 1_000_000,
  listCells: 20_000_000,
  unpackedBytes: 16 * 2 ** 30,
  /** Prices pack about 3 to 1, and a table of mostly empty cells about 50 to 1. */
  packingRatio: 250,
  /** The ratio is not checked below this size. */
  harmlessBytes: 16 * 2 ** 20,
  /** A zip or Parquet file is held in memory. */
  wholeFileBytes: 2 ** 30,
  parquetGroupCells: 50_000_000,
  /** A workbook is parsed whole, unlike text. */
  workbookBytes: 400 * 2 ** 20,
  oldWorkbookBytes: 100 * 2 ** 20,
  /** From the first column to each row's last cell. */
  workbookCells: 10_000_000,
} as const;
