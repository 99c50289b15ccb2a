export type { Engine, EngineOptions } from './engine.ts'
export { startMongo } from './mongo.ts'
export { startRedis } from './redis.ts'
