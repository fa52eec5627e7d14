// Connects the buttons, the keys and the slider to the player, and starts the page.

import {element, lastStep} from "./page.js";
import {currentStep, goTo, load, playOrPause, redraw, slider} from "./player.js";

const buttons = [
  {id: "rewind", key: "Home", press: () => goTo(0, 1)},
  {id: "back", key: "ArrowLeft", press: () => goTo(currentStep - 1, 1.5)},
  {id: "play", key: " ", press: playOrPause},
  {id: "next", key: "ArrowRight", press: () => goTo(currentStep + 1, 1.5)},
  {id: "fast-forward", key: "End", press: () => goTo(lastStep, 1.5)},
];

for (const {id, press} of buttons) element(id).onclick = press;
slider.max = `${lastStep}`;
slider.oninput = () => goTo(Number(slider.value), 0);
addEventListener("keydown", event => {
  const button = buttons.find(({key}) => key === event.key);
  if (!button || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  button.press();
});
// When Space is released, Firefox would also click the button that has the focus.
addEventListener("keyup", event => {
  if (event.key === " ") event.preventDefault();
});
addEventListener("resize", redraw);
goTo(0, 0);

/** The tests wait for this promise of the Film before they drive the page. */
export const ready = load();
