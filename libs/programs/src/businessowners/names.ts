export const LIABILITY_COVERAGES = ['lessors-occupants', 'sales', 'payroll'] as const;
export const COVERAGES = ['property', ...LIABILITY_COVERAGES] as const;
export const PROPERTY_CLASSES = ['buildings', 'contents'] as const;
/** Exposure bases that are trended by a selection from outside forecasts. */
export const FORECAST_BASES = ['sales', 'payroll'] as const;

/** The perils whose trend rests on the external cost indices. */
export const INDEXED_PERILS = ['fire', 'ec', 'aop'] as const;
export const PROPERTY_PERILS = [...INDEXED_PERILS, 'burglary'] as const;
export const PERILS = [...PROPERTY_PERILS, 'liability'] as const;
/** Smoothed by a long history. */
export const EXCESS_PERILS = ['ec', 'aop'] as const;
/** Smoothed occurrence by occurrence. */
export const LARGE_LOSS_PERILS = ['fire', 'burglary', 'liability'] as const;
export const LARGE_LOSS_GROUPS = ['fire', 'burglary', ...LIABILITY_COVERAGES] as const;

export const isOneOf = (names: readonly string[], name: string): boolean => names.includes(name);
