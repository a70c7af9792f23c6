# For table/header. Names in capitals (MNIST, BLEU) are left alone, so capitals count only in these ordinary words.
version: 1
words:
  [
    accuracy, algorithm, amount, approach, architecture, average, baseline, batch, category, class, condition,
    configuration, cost, count, data, dataset, datasets, description, domain, duration, epochs, error, example, feature,
    features, group, language, latency, layer, layers, length, loss, memory, method, methods, metric, model, models,
    name, notes, number, overall, parameter, parameters, params, performance, precision, rate, recall, result, results,
    runtime, samples, score, setting, size, source, speed, speedup, system, task, test, throughput, time, total, train,
    training, type, validation, value, variant, weight, year,
  ]

# A heading has a bare unit when it holds one of these, and ends with a unit that is not in brackets.
quantities:
  [
    time, latency, memory, size, delay, duration, length, width, height, depth, power, energy, speed, distance, mass,
    weight, freq, rate, throughput, bandwidth, temp, error, ram, snr, storage, cost, inference, training, overhead,
  ]
units:
  [
    ms, µs, μs, ns, sec, secs, seconds, milliseconds, minutes, hours, kB, KB, MB, GB, TB, KiB, MiB, GiB, Hz, kHz, MHz,
    GHz, dB, km, cm, mm, nm, kg, mg, mJ, kJ, mW, kW, kWh, Mbps, Gbps, MB/s, GB/s, m/s, km/h, °C,
  ]
# These count only after a comma or "in".
short-units: [s, m, g, h, min, W, J, K, V]
