// The guide's chapters: what the techniques of one family have in common. Each one's own idea is in techniques/names.ts.
import type { Family } from "../teach/families";

export const terms =
  "A house is a row, column or box: it holds each digit once. A candidate is a digit that a cell can still take. Two cells see each other when they share a house.";

export const chapters: Record<Family, { title: string; why: string; spotting: string }> = {
  singles: {
    title: "Singles",
    why: "Every cell needs a digit, and every house needs each digit. When all the ways of meeting one such need are ruled out but one, that one is certain. Most other techniques only clear the way for a single.",
    spotting:
      "Take a digit that is on the board often, and follow its rows and columns into the boxes that lack it. Then try the fullest houses, and the cells where they cross.",
  },
  locked: {
    title: "Locked candidates",
    why: "A box and a line overlap in a few cells. If one of the two can have a digit only in the overlap, the digit is there, and that serves the other as well. It can go from the rest of the other. In the direct forms this leaves a single at once, so they need no notes.",
    spotting:
      "When a digit has two or three places left in a box, see whether they line up. When it has few left in a line, see whether they share a box.",
  },
  naked: {
    title: "Naked subsets",
    why: "Cells of one house all take different digits. If some cells have only as many digits between them as there are cells, they use up every one of those digits, in some order. No other cell of the house can have any of them.",
    spotting:
      "Look along a house for cells with few candidates, and count the different digits among them. A cell need not have them all: 12, 23 and 13 make a triple.",
  },
  hidden: {
    title: "Hidden subsets",
    why: "Each digit needs a cell of its own in the house. If some digits have only as many cells between them as there are digits, they fill those cells. Every other candidate there can go.",
    spotting:
      "Mark the digits that have just two or three places in a house, and watch for marks that fall in the same cells. In a nearly full house, the other cells form a naked subset that may be easier to see.",
  },
  fish: {
    title: "Fish",
    why: "Pick some rows. Each must hold the digit once. If all its places in them lie in equally many columns, those rows supply the digit to every one of the columns, so it can go from the columns' other cells. The same holds with rows and columns exchanged, and with boxes among them.",
    spotting:
      "Highlight one digit. Note the lines in which it has few places, and compare where those places are. A line need not use all the crossing lines.",
  },
  finned: {
    title: "Finned fish",
    why: "A few places, the fin, spoil what would be a fish. Either the digit is in the fin, or it is not and the fish holds. A candidate that the fish would remove and that also sees the whole fin is false both ways.",
    spotting:
      "When a fish fails by a place or two, see whether they share a box with one of its corners. What can be removed lies in that box.",
  },
  links: {
    title: "Strong links on one digit",
    why: "Two places for a digit in a house form a strong link: if one is false, the other is true. Take two such links with an end of each in sight of the other. Those ends cannot both be true, so one of the far ends is. A cell that sees both far ends cannot have the digit. More links stretch the same argument.",
    spotting:
      "Highlight one digit and find the houses in which it has just two places. Join those whose ends share a house, then look where the free ends' lines of sight cross.",
  },
  colouring: {
    title: "Colouring",
    why: "Along a web of strong links, a digit's places are true and false in turn. Give them two colours: all of one colour are true, and all of the other false. A colour that occurs twice in a house is the false one, and a place that sees both colours is false.",
    spotting:
      "In Colour mode, paint one place of a digit, then its partner in each house with two places in a second colour, and go on until the web ends. Two webs can be played against each other.",
  },
  wings: {
    title: "Wings",
    why: "A few cells with few candidates are tied so that, however they are filled, one digit lands in at least one of certain cells. You need not know which. A cell that sees all of those cannot have that digit.",
    spotting:
      "Start from the cells with two candidates. Try each value in your head and follow it one step. If both lead to the same digit, look for a cell that sees both results.",
  },
  rectangles: {
    title: "Unique rectangles and loops",
    why: "Suppose that some cells, none of them given, ended up with two digits that could swap without upsetting any house. The puzzle would have two solutions. A proper puzzle has one, so something must break the pattern, and whatever would complete it is false.",
    spotting:
      "Find two cells in a line with the same two candidates, and look for the other corners of a rectangle that spans just two boxes. The extra candidates at those corners tell the type. A loop is the same with six cells or more.",
  },
  bugs: {
    title: "Bivalue universal graves",
    why: "If every open cell had two candidates, and every candidate two places in each house, then any solution would have a twin made of the other candidates. A proper puzzle cannot come to that, so at least one of the candidates beyond that pattern is true.",
    spotting:
      "Late in a puzzle, when nearly all cells are down to two candidates, look at those that are not. The extra candidate is the one that occurs three times in the cell's houses.",
  },
  sets: {
    title: "Almost locked sets",
    why: "Cells of one house with one digit more than there are cells form an almost locked set; a cell with two candidates is the smallest. It can spare any one digit, but then needs all the rest. So a choice that would take two digits from it is false, and a set that loses one to a neighbour passes the pressure on.",
    spotting:
      "Look for near misses of naked subsets. Then find a digit whose places in one set all see its places in another: only one of the two can have it.",
  },
  chains: {
    title: "Chains",
    why: "A strong link says that if this is false, that is true. A weak link says that if this is true, that is false. Alternate them, with a strong link at each end, and one end or the other must be true. Whatever conflicts with both is false. If the chain closes into a loop, every weak link in it has one true end too.",
    spotting:
      "Strong links are cells with two candidates, and digits with two places in a house. Suppose one end of such a link false, and follow the consequences, looking back at each true candidate for something that both it and the start rule out.",
  },
  forcing: {
    title: "Forcing chains and nets",
    why: "Suppose something and follow what it forces. If that ends in a contradiction, the supposition was false. If every option of a cell or a house forces the same thing, that thing is true. This is a proof by cases: no case is left to luck.",
    spotting:
      "Keep these for when nothing else works. Begin where there are just two options and each has many consequences, and use colours to keep the cases apart.",
  },
};
