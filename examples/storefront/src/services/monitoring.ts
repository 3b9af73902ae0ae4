export function reportError(error: unknown) {
  navigator.sendBeacon('/errors', String(error));
}

// Nothing imports this file by name. It runs only because the barrel beside it does.
window.addEventListener('unhandledrejection', (event) => reportError(event.reason));
