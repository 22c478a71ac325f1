import { type Entrant, entrantsOf, isMember, type Member } from '../config/grid.ts';
import type { ResolvedConfig } from '../config/schema.ts';
import type { Market } from '../market/index.ts';
import type { Context } from '../strategies/model.ts';
import { buildStrategy } from '../strategies/models.ts';
import type { Strategy } from '../strategies/strategy.ts';
import { Costs } from './costs.ts';
import { factorNamesOf } from './regressions.ts';
import type { Framing } from './windows.ts';

/** What a replication is made of. `whole` is the data that a study drew `market` from. */
export interface Setting {
  config: ResolvedConfig;
  market: Market;
  whole: Market | null;
  replication: number;
  customs: Context['customs'];
}

const knownEntrants = new WeakMap<ResolvedConfig, Entrant[]>();

/** All the strategies of a run, built for one market. */
export class Field {
  readonly entrants: Entrant[];
  readonly config: ResolvedConfig;
  readonly market: Market;
  readonly costs: Costs;
  private readonly strategies: Strategy[] = [];
  private readonly data: Context['data'];

  /** `warn` hears what a model has to say of its settings. */
  constructor(
    private readonly setting: Setting,
    private readonly warn: (family: string, message: string, kind?: string) => void = () => undefined,
  ) {
    const { config, market, whole } = setting;
    this.config = config;
    this.market = market;
    this.entrants = knownEntrants.get(config) ?? entrantsOf(config);
    knownEntrants.set(config, this.entrants);
    this.costs = new Costs(market, config);
    this.data = {
      assets: (whole ?? market).assets.names,
      factors: factorNamesOf(market),
      labels: market.labels,
      periodsPerYear: market.periodsPerYear,
      has: (key) => market[key] !== undefined,
    };
  }

  /** The places of those that have settings of their own. */
  get members(): number[] {
    return [...this.entrants.keys()].filter((place) => isMember(this.entrants[place]));
  }

  member(place: number): Member {
    return this.entrants[place] as Member;
  }

  strategy(place: number): Strategy {
    if (this.strategies[place]) return this.strategies[place];
    const { label, settings, estimation } = this.member(place);
    const { name, family } = label;
    const { replication, customs } = this.setting;
    this.strategies[place] = buildStrategy(settings, {
      name,
      family,
      seed: this.config.seed,
      replication,
      centerFactors: estimation.centerFactors,
      mostRows: estimation.expanding ? Math.max(estimation.window, this.market.assets.dates.length) : estimation.window,
      data: this.data,
      customs,
      warn: (message, kind) => this.warn(family, message, kind),
    });
    return this.strategies[place];
  }

  framing(place: number): Framing {
    const { estimation, rebalance } = this.member(place);
    return { window: estimation.window, expanding: estimation.expanding, lag: rebalance.lag };
  }
}
