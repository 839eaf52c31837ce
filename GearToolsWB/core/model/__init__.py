"""What a design is: inputs, figures, findings, their texts and units, and the files behind them."""
