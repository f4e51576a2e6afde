// Home Assistant replaces the element registry as it starts, and what was defined
// before is lost. This file may arrive first, so the rest is evaluated only then.
void customElements.whenDefined("home-assistant").then(() => import("./register"));
