let product = {
  id: 2,
  name: 'Clay teapot',
  price: 52,
  version: 2,
};

export default {
  'GET /api/products/2': (req, res) => res.json(product),
  'PUT /api/products/2': (req, res) => {
    const { name, price, version } = req.body;
    const errors = {};
    if (!name) errors.name = 'A product needs a name';
    if (!(price > 0)) errors.price = 'Give a price above 0';

    if (errors.name || errors.price) {
      res.status(422).json({
        code: 'INVALID',
        message: 'Invalid fields',
        errors,
      });
    } else if (version !== product.version) {
      res.status(409).json({
        code: 'OUT_OF_DATE',
        message: 'Version conflict',
      });
    } else {
      product = { id: 2, name, price, version: version + 1 };
      res.json(product);
    }
  },
};
