import { SlackSearch } from "./slack-search";
import { serve } from "./threads";

serve(SlackSearch);
