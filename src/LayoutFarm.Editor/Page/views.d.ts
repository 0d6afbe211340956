// What the server sends and takes. The records in ../Views and ../Edits say what each key means.

export type Point = { x: number; y: number };
export type Box = Point & { width: number; height: number };

export type Plant = {
  name: string;
  facts: string;
  units: string;
  site: Box;
  folder: string;
  papers: string[];
  parts: { kind: "aisle" | "obstacle" | "column"; box: Box; name: string }[];
  lines: Point[][];
  departments: Role[];
};
export type Role = { title: string; fixed: boolean; rigid: boolean; turns: boolean; ownDoors: boolean; zone: Box | null };

export type Page = {
  revision: number;
  searching: boolean;
  notice: string | null;
  warning: string | null;
  variants: Tab[];
  active: Tab;
  undo: string | null;
  redo: string | null;
  draft: Draft | null;
};
export type Tab = { letter: string; name: string; title: string; cost: string; feasible: boolean; verdict: string };

export type Draft = {
  figures: Figure[];
  feasible: boolean;
  verdict: string;
  faults: Fault[];
  readOnly: string | null;
  departments: Department[];
  routes: { from: Point; to: Point; weight: number }[];
  lanes: Box[];
  moves: Table | null;
};
export type Figure = { label: string; value: string; change: Change | null; overall: Change | null; parts: string | null };
export type Change = { text: string; trend: "better" | "worse" | "neither" };
export type Fault = { message: string; department: number; places: Box[] };
export type Department = {
  box: Box;
  fill: string;
  note: string;
  area: string;
  pinned: boolean;
  clearance: Box | null;
  doors: Door[] | null;
  doorsByHand: boolean;
  today: Box | null;
};
export type Door = Point & { use: "in" | "out" | null };
export type Flow = { partner: string; amount: string; distance: string; cost: string; way: Point[] };

export type Outline = { label: string; boxes: Box[]; doors: Point[] };
export type News = { revision: number; progress: number | null; warning: string | null };
export type Card = { tab: Tab; rank: number | null; wins: boolean; facts: string[] };
export type Comparison = { variants: Card[]; conclusion: string; tables: Table[] };
export type Table = { caption?: string; headings: string[]; rows: string[][] };
export type Print = { svg: string; width: number; height: number; margin: number };

export type Gesture =
  | { kind: "move"; x?: number; y?: number; reach?: number }
  | { kind: "nudge"; right: number; up: number }
  | { kind: "resize"; right: boolean; top: boolean; x: number; y: number; reach: number }
  | { kind: "reshape"; vertical: boolean; length?: number; steps?: number }
  | { kind: "swap"; with: number; alone: boolean }
  | { kind: "align"; vertical: boolean; high: boolean }
  | { kind: "moveDoor"; door: number; x: number; y: number; reach: number }
  | { kind: "nudgeDoor"; door: number; right: number; up: number }
  | { kind: "removeDoor"; door: number }
  | { kind: "turn" | "pin" | "addDoor" | "chooseDoors" };
export type Edit = Gesture & { department: number; others?: number[] };
