/** How many tins of each tea, by its id. */
export type Quantities = Record<string, number>;

export interface Cart {
  quantities: Quantities;
  add(id: string): void;
  clear(): void;
}
