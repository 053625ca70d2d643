export { createPool, type Pool, type PoolOptions } from './pool'
export type { ThreadedPlan, ThreadedPlanOptions } from './threaded-plan'
