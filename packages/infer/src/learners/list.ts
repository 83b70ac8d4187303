import { groups } from "./groups/groups.js";
import type { Learner } from "./learner.js";
import { linear } from "./linear/linear.js";
import { marginal } from "./marginal/marginal.js";
import { neighbors } from "./neighbors/neighbors.js";
import { series } from "./series/learner.js";
import { ratio } from "./ratio/ratio.js";
import { trees } from "./trees/trees.js";
import { trend } from "./trend/trend.js";

/** The base learners, in the order in which they are fitted. Each may build on what the earlier ones offer. */
export const LEARNERS: readonly Learner[] = [trend, groups, neighbors, linear, series, trees, ratio, marginal];
