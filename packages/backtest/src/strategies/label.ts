/** What a grid's axis can take. */
export type Scalar = string | number | boolean;

/** How results name a strategy, and where it stands among the others. */
export interface StrategyLabel {
  name: string;
  /** The config's name, which a grid's members and its selected strategy share. */
  family: string;
  /** `selected` for a strategy that chooses among models. */
  model: string;
  /** A strategy on its own, one point of a grid, or the walk-forward choice among a grid's members. */
  role: 'single' | 'member' | 'selected';
  /** A member's value on each axis of its grid, by dotted path, in the order of its name. Empty for the others. */
  axes: { key: string; value: Scalar }[];
  /** Whether it stands for its grid: on each axis it is nearest to the default, or else in the middle. */
  typical: boolean;
  /** The rest are null where they play no part, or where a selected strategy's members differ in them. */
  objective: string | null;
  riskAversion: number | null;
  confidence: number | null;
  radiusScale: number | null;
}

/** The settings that results give a field of their own. */
export const LABELLED_KEYS = ['objective', 'riskAversion', 'confidence', 'radiusScale'] as const;
