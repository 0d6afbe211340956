// The variants side by side.

/** @import { Card, Comparison } from "./views.js" */
import { dialog, html, part, showDrawing, table } from "./dom.js";
import { ask } from "./server.js";
import { about, changes, command, complain, state } from "./state.js";

export async function compare() {
  part("conclusion").textContent = "Comparing…";
  part("cards").replaceChildren();
  part("tests").replaceChildren();
  dialog("comparison").showModal();

  /** @type {Comparison} */
  const { variants, conclusion, tables } = await ask("comparison").catch((error) => {
    dialog("comparison").close();
    throw error;
  });
  part("conclusion").textContent = conclusion;
  part("cards").replaceChildren(...variants.map(card));
  part("tests").replaceChildren(...tables.map(table));
}

/** @param {Card} variant */
function card({ tab: { letter, title, cost, feasible, verdict }, rank, wins, facts }) {
  const image = html("img", { alt: `The layout of ${title}` });
  ask(about("drawing", letter)).then((drawing) => showDrawing(image, drawing), complain);
  const onclick = () => {
    dialog("comparison").close();
    command("show", null, { variant: letter });
  };
  const caption = html(
    "figcaption",
    { className: "row" },
    html("h2", {}, rank ? `${rank}. ${title}` : title),
    ...(wins ? [html("strong", { className: "badge" }, "Best")] : []),
    html("span", { className: "value" }, cost),
    html("span", { className: feasible ? "gap sound" : "gap broken" }, verdict),
    html("button", { onclick }, "Open"),
  );
  return html("figure", { className: wins ? "winner" : "" }, caption, html("p", { className: "hint" }, facts.join(" · ")), image);
}

// It must not stay open over the warning that its figures are stale.
changes.addEventListener("page", () => state.page.warning && dialog("comparison").close());
