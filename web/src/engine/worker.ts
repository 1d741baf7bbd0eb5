import { createEngine } from "pencilmark";
import { serve } from "./serve";

serve(createEngine);
