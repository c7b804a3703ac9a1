a known product: { product: tea, status: 200, body: { cents: 250 } }
an unknown product: { product: kelp, status: 404, body: { error: unknown } }
