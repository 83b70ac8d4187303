export {
  formatCount,
  formatDate,
  formatFixed,
  formatNumber,
  formatPercent,
  formatPValue,
  formatterFor,
  NO_VALUE,
} from "@ogive/kernel/internal/text";
