#pragma once

#include "prose/chain_text.hpp"
