// Stands in for a barcode scanner.
const listeners = new Set();

export default {
  on: (listener) => listeners.add(listener),
  off: (listener) => listeners.delete(listener),
  scan: (item) => listeners.forEach((tell) => tell(item)),
};
