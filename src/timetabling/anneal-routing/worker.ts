import { serve } from "../anneal/threads";
import { RoutingSearch } from "./routing-search";

serve(RoutingSearch);
