// The numbers of a strategy. The tags become bounds in its schema.

/**
 * @asType integer
 * @minimum 0
 * @maximum 255
 */
export type Small = number;

/**
 * @asType integer
 * @minimum 1
 * @maximum 255
 */
export type Positive = number;

/** @exclusiveMinimum 0 */
export type Amount = number;
