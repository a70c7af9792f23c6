# The words by which the numbers/ rules understand a results table. See docs/numbers.md.
# Case and punctuation do not matter. The names on one line mean the same metric. The longest name that fits wins,
# so "accuracy drop" is not "accuracy".

higher-is-better:
  - accuracy, acc, accuracies, accurate, top 1, top 5
  - precision, prec
  - recall, rec, sensitivity, tpr
  - specificity, tnr
  - f1, f 1, f score, f measure, fscore
  - auc, auroc, roc, auprc, aupr
  - map, ap, average precision
  - iou, miou, jaccard
  - dice, dsc
  - bleu, sacrebleu
  - rouge, rougel
  - meteor
  - cider
  - chrf
  - comet
  - bertscore
  - em, exact match
  - mrr
  - ndcg
  - hits, hit rate
  - psnr
  - ssim
  - snr, sdr
  - pesq
  - stoi
  - mos
  - inception score
  - mcc
  - nmi
  - ari
  - mota, amota
  - pck
  - rank 1, rank 5, rank 10
  - correlation, pearson, spearman, kendall
  - reward, return
  - success rate, success
  - win rate
  - pass
  - throughput, fps, qps
  - speedup, speed up

lower-is-better:
  - error, err, error rate, top 1 error, top 5 error, top 1 err, top 5 err
  - loss
  - perplexity, ppl
  - nll, negative log likelihood
  - bpc, bpd, bits per character, bits per dim
  - mse, mean squared error
  - rmse, root mean squared error, root mean square error
  - mae, mean absolute error
  - mape, smape
  - crps
  - wer, word error rate
  - cer, character error rate
  - eer
  - fpr, fpr95, false positive rate
  - fid
  - fvd
  - kid
  - lpips
  - ece, calibration error
  - brier
  - mpjpe
  - epe
  - ade, minade
  - fde, minfde
  - chamfer
  - hausdorff, hd95
  - regret
  - latency, time, runtime, duration
  - memory, mem
  - flops, gflops, macs, gmacs
  - params, parameters, param
  - cost

# Quantities with no fixed direction.
either-way:
  - accuracy drop, acc drop, drop
  - gap
  - attack success rate, asr
  - error reduction, reduction
  - sparsity
  - coverage
  - energy
  - utilization, utilisation
  - agreement, kappa

# A number that follows one of these is a setting, not a result.
settings: >-
  learning rate, lr, weight decay, decay, momentum, dropout, dropout rate, temperature, threshold, batch size, seed,
  epochs, step size, top p, coefficient, weight, tolerance, smoothing, discount, discount factor, probability, alpha, beta,
  gamma, lambda, epsilon, sigma, tau, version, python, pytorch, tensorflow, cuda, ubuntu, confidence level,
  significance level, noise level, ratio, scale, radius, year

# A number that follows one of these names a part of a document.
parts: >-
  section, sections, sec, table, tables, tab, figure, figures, fig, equation, eq, theorem, thm, lemma, corollary,
  proposition, definition, chapter, appendix, algorithm, step, line, page, pp, example, remark, experiment, exp

# Rows that are shown for comparison and do not compete for the best mark.
references: >-
  oracle, upper bound, upperbound, lower bound, upper limit, human, humans, expert, experts, ground truth, gt, gold, real,
  real data, topline, skyline, ceiling, teacher, reference, optimal, optimum, ideal, supervised, full precision, fp16,
  fp32, bf16, dense, uncompressed, unpruned, full data, full fine tuning, full finetuning, full ft, joint, joint training,
  centralized, centralised, retrain, closed source, proprietary, commercial, chance, exact, best known, exhaustive,
  brute force

# What a method spends. Tables often list it without marking the least.
resources: >-
  latency, time, runtime, duration, memory, mem, flops, gflops, macs, gmacs, params, parameters, param, cost, throughput,
  fps, qps

# Where one of these is the subject, a worse score may be the aim.
reversers: >-
  attack, attacks, attacked, attacker, adversarial, adversary, poisoning, poisoned, backdoor, unlearning, forget,
  forgetting, erasure, removal, deletion, privacy, leakage, membership, evasion, jailbreak, hardest, difficulty, worst

# A row or column with no other name than this counts things or adds them up, and is no competitor.
tallies: >-
  n, no, num, number, count, counts, size, samples, examples, instances, support, total, totals, sum, subtotal,
  grand total, avg, average

# Rows and columns that are worked out from the others.
derived: >-
  δ, delta, gain, gains, improvement, improvements, improv, imp, impr, diff, difference, change, p value, std, sd, stdev

averages: avg, average, averages, averaged, mean, ave, aver, macro avg, overall
totals: total, totals, sum, all, overall, σ

# How a table and the text speak of the authors' own method.
own-rows: ours, our, proposed, this work, this paper, full model
own-prose: we, our, ours, proposed, this work, this paper
