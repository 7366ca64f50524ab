// The stream beside a review's, and the comments in it.
export { DiscussionModule } from './discussion.module.js';
export { Discussions, type DiscussionAt } from './discussions.js';
