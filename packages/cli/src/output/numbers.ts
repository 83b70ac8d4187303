export {
  formatCount,
  formatDate,
  formatFixed,
  formatNumber,
  formatPercent,
  formatPValue,
  NO_VALUE,
} from "@ogive/kernel/internal/text";
