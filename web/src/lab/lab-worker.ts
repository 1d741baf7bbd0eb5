import { createLab } from "pencilmark/lab";
import { serve } from "../engine/serve";

serve(createLab);
