/** Runs an action, and shows its failure at the top of the page. */
export type Attempt = (action: () => Promise<unknown>) => Promise<void>
