export { displayWidth, escapeControls as printable, shorten } from "@ogive/kernel/internal/text";
