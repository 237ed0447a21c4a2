// Chai announces its plug-ins through events, which QuickJS lacks.
Object.assign(globalThis, {
  Event: Object,
  EventTarget: class {
    dispatchEvent(): void {}
  },
});
