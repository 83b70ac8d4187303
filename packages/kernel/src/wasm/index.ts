export { f32, f64, i32, MAX_WORKSPACE_BYTES, openWorkspace, u8, u16, withWorkspace } from "./workspace.js";
export type { Kernel, Layout, Views, Workspace } from "./workspace.js";
