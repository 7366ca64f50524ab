// Exceptions, and the policy that refuses them.
export { ControlsModule } from './controls.module.js';
export { ExceptionLog } from './exception-log.js';
export { Policies } from './policy.js';
export { exceptionShape } from './list-exceptions.query.js';
